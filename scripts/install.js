// Installs the dependencies unless they already match the lock file. Runs on a fresh clone, so it
// is plain JavaScript and imports only from Node.
import { execSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

const isCurrent = Object.entries(readJson('package-lock.json').packages).every(
  ([folder, { version, optional }]) => {
    const manifest = `./${folder}/package.json`
    return existsSync(manifest) ? !folder || readJson(manifest).version === version : optional
  },
)

// The flags undo settings inherited from an outer npm, as in `npm install -g` from a git URL.
const FLAGS = '--global=false --location=project --prefix=. --dry-run=false --include=dev'
if (!isCurrent)
  execSync(`npm ci ${FLAGS} --ignore-scripts --no-audit --no-fund`, { stdio: 'inherit' })
