# For every command
exclude: [dist, coverage, .turbo]

count:
  sort: bytes
top:
  limit: 5
serve:
  port: 4000

# Picked by --profile ci, or TALLY_PROFILE=ci
profiles:
  ci:
    progress: false
    format: json
