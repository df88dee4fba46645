import { test as base, expect } from '@playwright/test'

/** Playwright's `test`, failing on an uncaught error in any tab and on any request to another host. */
export const test = base.extend({
  context: async ({ context, baseURL }, provide) => {
    const ownHost = new URL(baseURL ?? '').host
    const isForeign = (url: URL): boolean => /^(http|ws)/.test(url.protocol) && url.host !== ownHost
    const faults: string[] = []
    context.on('weberror', (event) => faults.push(event.error().stack || event.error().message))
    await context.route(isForeign, (route) => {
      faults.push(`Request to another host: ${route.request().url()}`)
      return route.abort()
    })
    await provide(context)
    expect(faults, 'page errors and requests to other hosts').toEqual([])
  },
})
