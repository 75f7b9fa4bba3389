# Seven mistakes, which one run reports.
port: 80a
debug: maybe
loglevel: warn
database:
  url: localhost
  poolSize: 0
admins:
  - ada@example.com
  - grace
