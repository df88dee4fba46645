import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { CliError, EXIT_FINE, type Command } from './command'

// Fixed, because the browser keeps saved packs by address: another port shows none of them.
const DEFAULT_PORT = '4820'
const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' }

export const serveCommand: Command = {
  usage: '[serve] [--port N] [--open]',
  summary: `Serve the editor to this machine, on port ${DEFAULT_PORT} unless told otherwise.`,
  async run(args, { out }) {
    const { values } = parseArgs({
      args,
      options: { port: { type: 'string', default: DEFAULT_PORT }, open: { type: 'boolean' } },
    })
    const port = Number(values.port)
    if (!/^\d+$/.test(values.port) || port < 1 || port > 65_535) {
      throw new CliError(`--port takes a number from 1 to 65535, not "${values.port}".`)
    }
    // This code runs from dist/cli, beside dist/site.
    const site = join(dirname(fileURLToPath(import.meta.url)), '../site')
    if (!existsSync(join(site, 'index.html'))) {
      throw new CliError('The editor has not been built. Run npm run build.')
    }
    // Loaded here so that `check` starts without the web server.
    const { LOOPBACK, serveSite } = await import('./siteServer')
    await serveSite(site, port)
    const url = `http://${LOOPBACK}:${port}/`
    out(`Packwright is at ${url} (Ctrl+C stops it)`)
    if (values.open) {
      spawn(OPENERS[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
        .on('error', () => out('Open that address in your browser.'))
        .unref()
    }
    return EXIT_FINE
  },
}
