packages:
  - packages/*
  - apps/*
  - tests/*
overrides:
  assemblyscript: 0.28.9
