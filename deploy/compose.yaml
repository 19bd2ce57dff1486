name: wold

services:
  server:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    ports:
      - "7420:7420"
    volumes:
      - world:/var/lib/wold
      # For settings of your own, put server.toml in a folder `settings` beside this file:
      # - ./settings:/etc/wold:ro
    restart: unless-stopped
    stop_grace_period: 20s
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true

volumes:
  world:
