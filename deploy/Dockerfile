# From the top of the checkout: docker build -f deploy/Dockerfile -t wold-server .
FROM debian:12-slim AS build
WORKDIR /wold
# The packages come first, so that a change to the sources does not install them again.
COPY deploy/packages.txt deploy/install-packages.sh deploy/
RUN bash -c 'source deploy/install-packages.sh && install_packages build package'
COPY . .
RUN ./run package server

FROM debian:12-slim
COPY --from=build /wold/build/packages/wold-server_*.deb /tmp/
# The ids are fixed, so that a volume stays the server's from one image to the next.
RUN groupadd --gid 7420 wold \
    && useradd --uid 7420 --gid wold --home-dir /var/lib/wold --shell /usr/sbin/nologin wold \
    && apt-get update \
    && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends /tmp/wold-server_*.deb \
    && rm -rf /tmp/wold-server_*.deb /var/lib/apt/lists/*
USER 7420:7420
WORKDIR /var/lib/wold
VOLUME /var/lib/wold
EXPOSE 7420
HEALTHCHECK --interval=30s --timeout=10s --start-period=30s CMD ["woldctl", "--world", "/var/lib/wold/world", "status"]
ENTRYPOINT ["wold-server", "--world", "/var/lib/wold/world", "--config", "/etc/wold/server.toml"]
CMD ["--listen", "[::]:7420"]
