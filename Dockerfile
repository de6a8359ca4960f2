FROM node:20-bookworm-slim AS build
WORKDIR /source
COPY .npmrc package.json package-lock.json ./
RUN npm ci
COPY . .
RUN npm run build && npm pack && mv prumo-*.tgz /prumo.tgz

FROM node:20-bookworm-slim
RUN --mount=from=build,source=/prumo.tgz,target=/tmp/prumo.tgz \
    npm install --global --ignore-scripts /tmp/prumo.tgz \
    && npm cache clean --force \
    && install -d -o node -g node -m 700 /var/lib/prumo /var/backups/prumo
USER node
ENV HOST=0.0.0.0 PORT=3000 PRUMO_DATA=/var/lib/prumo
VOLUME /var/lib/prumo
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=2m \
    CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["prumo"]
CMD ["serve"]
