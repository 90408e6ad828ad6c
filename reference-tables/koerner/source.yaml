name: Koerner
citation: >-
  K. H. Koerner Jr., Application of the Laplace Transform Method to the Analysis of Load Carrying
  Members, M.S. thesis, Oklahoma State University, 1962
