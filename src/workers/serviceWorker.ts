import { PrecacheController, type PrecacheEntry } from 'workbox-precaching'

/** `activate` puts a waiting build in charge. `started` comes from a tab that has just loaded. */
export type ServiceMessage = 'activate' | 'started'

interface ServiceEvent extends Event {
  waitUntil(work: Promise<unknown>): void
}

interface ServiceEvents {
  install: ServiceEvent
  activate: ServiceEvent
  message: ServiceEvent & { readonly data: ServiceMessage }
  fetch: ServiceEvent & { readonly request: Request; respondWith(answer: Promise<Response>): void }
}

// TypeScript's own types for a service worker cannot share a project with those of the DOM.
declare const self: {
  readonly __WB_MANIFEST: PrecacheEntry[]
  readonly registration: ServiceWorkerRegistration
  readonly clients: {
    claim(): Promise<void>
    matchAll(options: { type: 'window' }): Promise<readonly unknown[]>
  }
  skipWaiting(): Promise<void>
  addEventListener<Type extends keyof ServiceEvents>(
    type: Type,
    listener: (event: ServiceEvents[Type]) => void,
  ): void
}

const { scope } = self.registration
const cacheName = `packwright ${scope}`
const precache = new PrecacheController({ cacheName })
// oxlint-disable-next-line no-underscore-dangle -- the build puts its list of files at this name
precache.addToCacheList(self.__WB_MANIFEST)

self.addEventListener('install', (event) => void precache.install(event))
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()))

self.addEventListener('message', (event) => {
  if (event.data === 'activate') event.waitUntil(self.skipWaiting())
  if (event.data === 'started') event.waitUntil(dropOldBuilds(event))
})

self.addEventListener('fetch', (event) => {
  const { request } = event
  if (request.method === 'GET' && request.url.startsWith(scope)) event.respondWith(answer(request))
})

async function answer(request: Request): Promise<Response> {
  const address = request.url.replace(/[?#].*/, '')
  const file = address === scope ? `${scope}index.html` : address
  // A file that this build does not list may be a chunk of an older one, whose tab is still open.
  const key = precache.getCacheKeyForURL(file) ?? file
  return (await caches.match(key, { cacheName, ignoreVary: true })) ?? fetch(request)
}

/** Only when the tab that has just loaded this build is the only one, and no newer build is stored. */
async function dropOldBuilds(event: ServiceEvent): Promise<void> {
  const tabs = await self.clients.matchAll({ type: 'window' })
  const { installing, waiting } = self.registration
  if (tabs.length === 1 && !installing && !waiting) await precache.activate(event)
}
