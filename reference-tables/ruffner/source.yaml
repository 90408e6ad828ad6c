name: Ruffner
citation: >-
  B. F. Ruffner, The Use of Fourier Series in the Solution of Beam Problems, Oregon State College
  Engineering Experiment Station Bulletin 18, 1944
accuracy:
  table:
    lastPlaces: 3.5
    reason: The coefficients are sums of series, worked by hand with a limited number of terms.
  example:
    relative: 0.01
    nearZero: column
    reason: Results are products of rounded coefficients, some read from charts or by planimeter.
