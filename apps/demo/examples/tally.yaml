# For every command
exclude: [dist, coverage, .turbo]

count:
  sort: bytes
top:
  limit: 5
serve:
  port: 4000
