import { FileArchive, FolderOpen, Plus, Sparkles } from 'lucide-react'
import { useState, type ReactElement, type ReactNode } from 'react'
import { importPicked } from '../../store/importPack'
import { notifyError } from '../../store/notices'
import { usePackList } from '../../store/packList'
import { addPack } from '../../store/session'
import { Button } from '../kit/Button'
import { FileButton } from '../kit/FileButton'
import { Callout, Hint } from '../kit/Layout'
import css from './Home.module.css'
import { NewPackDialog } from './NewPackDialog'
import { PackCard } from './PackCard'
import { SampleTree } from './SampleTree'
import { ThemeButton } from './ThemeButton'

export function Home({ banners }: { banners: ReactNode }): ReactElement {
  const [isCreating, setCreating] = useState(false)
  return (
    <div className={css.home}>
      <title>Packwright</title>
      {banners}
      <header className={css.header}>
        <img src="logo.svg" alt="" width={32} height={32} />
        <strong>Packwright</strong>
        <ThemeButton />
      </header>
      <main className={css.main}>
        <section className={css.hero}>
          <div>
            <h1>Make your own Minecraft datapack</h1>
            <p>
              Draw advancement trees, write functions and keep score, then download a zip for your
              Java Edition world. No account needed.
            </p>
            <div className={css.actions}>
              <Button
                variant="primary"
                icon={Plus}
                className={css.large}
                onPress={() => setCreating(true)}
              >
                New pack
              </Button>
              <Button
                icon={Sparkles}
                className={css.large}
                onPress={() => void openExample().catch(notifyError)}
              >
                Open the example
              </Button>
            </div>
          </div>
          <SampleTree />
        </section>
        <section className={css.import}>
          <p>
            <strong>Already have a datapack?</strong> Drop its zip or folder anywhere on this page.
          </p>
          <FileButton
            onPick={(files) => void importPicked(files)}
            icon={FileArchive}
            text="Import a zip"
            label="Import pack"
          />
          <FileButton
            onPick={(files) => void importPicked(files)}
            icon={FolderOpen}
            text="Import a folder"
            label="Import folder"
            isFolder
          />
        </section>
        <RecentPacks />
      </main>
      <footer className={css.footer}>
        <Hint>
          Not an official Minecraft product. Not approved by or associated with Mojang or Microsoft.
        </Hint>
      </footer>
      {isCreating && <NewPackDialog onClose={() => setCreating(false)} />}
    </div>
  )
}

async function openExample(): Promise<void> {
  const { EXAMPLE, examplePack } = await import('../../example/examplePack')
  addPack(EXAMPLE, examplePack())
}

function RecentPacks(): ReactElement | null {
  const { packs, failure } = usePackList()
  if (!packs) return null
  return (
    <section className={css.recent}>
      <h2>Your packs</h2>
      <Hint>
        {packs.length > 0
          ? 'Kept in this browser only. Download a zip to back one up or share it.'
          : 'Packs that you make or import are listed here, and kept in this browser as you work.'}
      </Hint>
      {failure && (
        <Callout tone="error">{failure} You can still make, import and download packs.</Callout>
      )}
      <ul aria-label="Your packs">
        {packs.map((pack) => (
          <PackCard key={pack.id} pack={pack} />
        ))}
      </ul>
    </section>
  )
}
