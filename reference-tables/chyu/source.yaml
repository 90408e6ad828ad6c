name: Chyu
citation: >-
  J.-J. Chyu, Elastic Beam Calculations Handbook, J. Ross Publishing
