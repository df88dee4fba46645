// Works round a fault of `npm install -g` from a git URL: npm links the global package to its
// temporary clone, unpacks through that link, and then deletes the clone.
import { execSync } from 'node:child_process'
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs'
import { basename, join } from 'node:path'

const here = realpathSync('.')
if (basename(here).startsWith('git-clone')) {
  const installed = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), 'packwright')
  if (existsSync(installed) && realpathSync(installed) === here) {
    unlinkSync(installed)
    mkdirSync(installed)
  }
}
