import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import { join, sep } from 'node:path'
import mime from 'mime/lite'
import { CliError, errorCode } from './command'
import { SECURITY_POLICY } from './securityPolicy'

export const LOOPBACK = '127.0.0.1'

/** Serves the files under `root` to this machine only. */
export async function serveSite(root: string, port: number): Promise<Server> {
  const server = createServer((request, response) => void respond(root, request, response))
  try {
    await once(server.listen(port, LOOPBACK), 'listening')
  } catch (error) {
    if (errorCode(error) !== 'EADDRINUSE') throw error
    throw new CliError(
      `Port ${port} is in use. If Packwright is already running, open http://${LOOPBACK}:${port}/. Otherwise choose another with --port.`,
    )
  }
  return server
}

async function respond(
  root: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.writeHead(405, { Allow: 'GET, HEAD' }).end()
    return
  }
  const path = fileAt(root, request.url ?? '/')
  const body = path && (await readFile(path).catch(() => undefined))
  if (!path || !body) {
    response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found')
    return
  }
  response.writeHead(200, {
    'Content-Type': mime.getType(path) ?? 'application/octet-stream',
    'Content-Length': body.length,
    'Cache-Control': 'no-cache',
    // A worker takes its policy from its own response, not from the page.
    'Content-Security-Policy': SECURITY_POLICY,
    'X-Content-Type-Options': 'nosniff',
  })
  response.end(body)
}

function fileAt(root: string, url: string): string | undefined {
  try {
    const path = decodeURIComponent(url.replace(/\?.*/, ''))
    const file = join(root, path.endsWith('/') ? `${path}index.html` : path)
    return file.startsWith(join(root, sep)) ? file : undefined
  } catch {
    return undefined
  }
}
