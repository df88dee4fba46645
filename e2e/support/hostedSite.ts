import { once } from 'node:events'
import { cp, readFile, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { LOOPBACK, serveSite } from '../../src/cli/siteServer'
import { freePort } from './freePort'

export interface HostedSite {
  readonly url: string
  /** Replaces the build by one whose chunks all have new addresses, under `next/`. */
  publishUpdate(): Promise<void>
  stop(): Promise<void>
}

/** Serves a copy of the build, which is `SITE` or `dist/site`, from a sub-path of `root`. */
export async function hostSite(root: string): Promise<HostedSite> {
  const folder = join(root, 'tools/editor')
  await cp(process.env.SITE || 'dist/site', folder, { recursive: true })
  const port = await freePort()
  const server = await serveSite(root, port)
  const rewrite = async (name: string, change: (text: string) => string): Promise<void> =>
    writeFile(join(folder, name), change(await readFile(join(folder, name), 'utf8')))
  return {
    url: `http://${LOOPBACK}:${port}/tools/editor/`,
    async publishUpdate() {
      await rename(join(folder, 'assets'), join(folder, 'next'))
      await rewrite('index.html', (text) => text.replaceAll('assets/', 'next/'))
      await rewrite('serviceWorker.js', (text) =>
        text.replaceAll('assets/', 'next/').replaceAll('"revision":"', '"revision":"next-'),
      )
    },
    async stop() {
      if (!server.listening) return
      const closed = once(server.close(), 'close')
      server.closeAllConnections()
      await closed
    },
  }
}
