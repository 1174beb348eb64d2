import { servePreview } from "../preview/server.mjs";

export default async function startServer() {
  const { server, url } = await servePreview();
  // It ends with Jest.
  server.unref();
  process.env.PREVIEW_URL = url;
}
