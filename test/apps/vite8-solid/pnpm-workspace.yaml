packages:
  - ui
  - web
allowBuilds:
  '@parcel/watcher': false
