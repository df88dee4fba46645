import { test as base, expect } from '@playwright/test'

/**
 * Playwright's `test`, failing on an uncaught error in any tab, on a violation of the content
 * security policy and on any request to another host. A test that causes one takes it out of `faults`.
 */
export const test = base.extend<{ faults: string[] }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  faults: async ({}, provide) => {
    const faults: string[] = []
    await provide(faults)
    expect(faults, 'page errors, policy violations and requests to other hosts').toEqual([])
  },
  context: async ({ context, baseURL, faults }, provide) => {
    const ownHost = new URL(baseURL ?? '').host
    const isForeign = (url: URL): boolean => /^(http|ws)/.test(url.protocol) && url.host !== ownHost
    context.on('weberror', (event) => faults.push(event.error().stack || event.error().message))
    context.on('console', (message) => {
      if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text())
    })
    await context.route(isForeign, (route) => {
      faults.push(`Request to another host: ${route.request().url()}`)
      return route.abort()
    })
    await provide(context)
  },
})
