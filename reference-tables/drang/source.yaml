name: Drang
citation: >-
  Dr. Drang, "Simply supported beam" posts on the Fourier, Newmark, dummy unit load and finite
  element methods, And now it's all this, 2026
