# The settings of a small service.
name: Café Zoë
port: 8080
debug: false
logLevel: warn
database:
  url: postgres://localhost:5432/cafe
  poolSize: 20
admins:
  - ada@example.com
  - grace@example.com
