packages:
  - packages/*
  - tools/*
  - bench

# Hoisting would hide a dependency that a package forgot to declare.
hoist: false
