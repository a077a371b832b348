FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
# The build needs the sources, which come later so that this layer is kept when they change.
RUN npm pkg delete scripts.prepare && npm ci
COPY . .
# The peer dependencies are development ones too, so `--omit=dev` would remove them.
# The optional ones become required, so that NATS_URL works.
RUN npm run build && npm pkg delete devDependencies peerDependenciesMeta && npm prune

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN install -d -o node -g node -m 700 .data
ENV NODE_ENV=production HOST=0.0.0.0
USER node
EXPOSE 3000
CMD ["node", "--enable-source-maps", "dist/main.js"]
