import { Advancements, type AdvancementTab } from '../../../advancement/advancements'
import { FRAMES } from '../../../advancement/summary'
import { toGameName } from '../../../game/resourceId'
import { loadGameData } from '../../../store/gameData'
import { notify, notifyError } from '../../../store/notices'
import { openPack } from '../../../store/openPack'
import { useIconAtlas } from '../../kit/iconAtlas'
import { saveFile } from '../../kit/saveFile'
import { frameImage } from '../art/frameArt'
import { GUI_SCALE } from '../art/FramedIcon'
import { loadAtlasImage, tileImage } from '../art/tileArt'
import { backgroundOfTab, lookOf, tabNameOf } from '../nodeLook'
import { paintTree, type TreeArt } from './paintTree'
import { pictureSizeOf } from './pictureSize'

const MAX_NAME_LENGTH = 60

/** Downloads a picture of a whole tab. It reports its own failure, and never rejects. */
export async function exportTabPng(tab: AdvancementTab): Promise<void> {
  try {
    await savePicture(tab)
  } catch (error) {
    notifyError(error)
  }
}

async function savePicture(tab: AdvancementTab): Promise<void> {
  const { pack } = openPack()
  const index = pack.view(Advancements)
  const layout = index.layoutOf(tab)
  const size = pictureSizeOf(layout.bounds)
  if (!size) {
    throw new Error(
      'This tab is too large for one picture, even at the smallest scale. Move some branches to tabs of their own.',
    )
  }
  const game = await loadGameData(pack.version)
  const art = await loadArt(backgroundOfTab(tab, index, pack.version))
  const { width, height, scale } = size
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  const context = canvas.getContext('2d')
  if (context)
    paintTree(context, size, layout, (id) => lookOf(id, index.shown(id), game).display, art)
  const blob = context && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)))
  const pixels = `${width} × ${height} pixels`
  if (!blob) throw new Error(`The browser has no room for a picture of ${pixels}.`)

  const name = toGameName(tabNameOf(tab, index, game)).slice(0, MAX_NAME_LENGTH) || 'advancements'
  saveFile(`${name}.png`, blob)
  if (scale >= GUI_SCALE) return
  const percent = Math.round((100 * scale) / GUI_SCALE)
  const message = `This tab is too large for a full-size picture, so it is drawn at ${percent}%: ${pixels}.`
  notify({ tone: 'info', message })
}

async function loadArt(background: string | undefined): Promise<TreeArt> {
  const icons = await loadAtlasImage()
  const atlas = useIconAtlas.getState()
  if (!atlas) throw new Error('The item icons have not loaded. Check the connection and reload.')
  const frames = await Promise.all(
    FRAMES.map(async (frame) => [frame, await decode(frameImage(frame, 'grey'))] as const),
  )
  const tile = await decode(tileImage(background, atlas, icons))
  return { icons, atlas, tile, frames: new Map(frames) }
}

async function decode(src: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src })
  await image.decode()
  return image
}
