// Lets the field app open with no network. It never sees the answers, which are in IndexedDB.
const CACHE = "prumo-field";
const PAGE = "/field";
const ASSET = /\/_next\/static\/[\w./~%-]+\.(?:js|css)/g;
const LATIN_FONT = /[\w./~-]*inter-latin-wght-normal[\w.~-]*\.woff2/g;
const PATIENCE_MS = 4000;

/** @param {Cache} cache @param {string[]} urls */
function addMissing(cache, urls) {
  return Promise.all(urls.map(async (url) => (await cache.match(url)) ?? cache.add(url)));
}

/**
 * Stores a page only once all that it needs is stored, so a connection lost in an update leaves the old app whole.
 * @param {Response} page
 */
async function keep(page) {
  const cache = await caches.open(CACHE);
  const assets = [...new Set((await page.clone().text()).match(ASSET)), "/icon.svg"].map(
    (path) => new URL(path, location.href).href,
  );
  await addMissing(cache, assets);
  for (const sheet of assets.filter((url) => url.endsWith(".css"))) {
    const fonts = (await (await cache.match(sheet)).text()).match(LATIN_FONT) ?? [];
    assets.push(...fonts.map((font) => new URL(font, sheet).href));
  }
  await addMissing(cache, assets);
  await cache.put(PAGE, page);
  for (const { url } of await cache.keys())
    if (url.includes("/_next/") && !assets.includes(url)) await cache.delete(url);
}

async function freshPage() {
  const page = await fetch(PAGE);
  if (!page.ok) throw new Error(`The field app answered ${page.status}`);
  return page;
}

/** @param {FetchEvent} event */
async function openApp(event) {
  const fresh = freshPage();
  event.waitUntil(fresh.then((page) => keep(page.clone())).catch(() => {}));
  const stored = await caches.match(PAGE);
  if (!stored) return fresh;
  // In a machine room the signal is more often poor than absent.
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, stored));
  return Promise.race([fresh.catch(() => stored), patience]);
}

self.addEventListener("install", (event) =>
  event.waitUntil(
    freshPage()
      .then(keep)
      .then(() => self.skipWaiting()),
  ),
);
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { pathname } = new URL(request.url);
  if (request.mode === "navigate" && pathname === PAGE) event.respondWith(openApp(event));
  else if (pathname.startsWith("/_next/static/") || pathname === "/icon.svg") {
    event.respondWith(caches.match(pathname).then((stored) => stored ?? fetch(request)));
  }
});
