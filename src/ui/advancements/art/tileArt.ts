import { useEffect, useMemo, useState } from 'react'
import { blockOfBackground, DEFAULT_BACKGROUND_BLOCK } from '../../../advancement/background'
import { shortId } from '../../../game/resourceId'
import { ATLAS_IMAGE, useIconAtlas, type IconAtlas } from '../../kit/iconAtlas'

export const TILE_SIZE = 16

type Color = readonly [red: number, green: number, blue: number]

/** Where to pick the tile's shades among the icon's pixels, ordered dark to light. */
const SHADE_RANKS = [0.04, 0.25, 0.5, 0.75, 0.94]
const PLAIN_SHADES = [84, 104, 116, 126, 140].map((grey): Color => [grey, grey, grey])
/** No tile is brighter than this on average, so that white lines and grey frames stand out. */
const MAX_BRIGHTNESS = 76

let atlasImage: Promise<HTMLImageElement> | undefined

export function loadAtlasImage(): Promise<HTMLImageElement> {
  return (atlasImage ??= new Promise((resolve, reject) => {
    const element = Object.assign(new Image(), { src: ATLAS_IMAGE })
    element.addEventListener('load', () => resolve(element))
    element.addEventListener('error', () => {
      atlasImage = undefined
      reject(new Error('The item icons did not load. Check the connection and try again.'))
    })
  }))
}

/** The URL of a tile for a `display.background` value, in the colours of its block. */
export function tileImage(
  background: string | undefined,
  atlas: IconAtlas | undefined,
  image: HTMLImageElement | undefined,
): string {
  const block = shortId(blockOfBackground(background ?? '') ?? DEFAULT_BACKGROUND_BLOCK)
  return drawTile(block, (atlas && image && shadesOf(block, atlas, image)) ?? PLAIN_SHADES)
}

/** Plain grey until the icons have loaded. */
export function useTileImage(background: string | undefined): string {
  const atlas = useIconAtlas()
  const [image, setImage] = useState<HTMLImageElement>()
  useEffect(() => {
    loadAtlasImage().then(setImage, () => setImage(undefined))
  }, [])
  return useMemo(() => tileImage(background, atlas, image), [background, atlas, image])
}

function contextOf(size: number): CanvasRenderingContext2D | null {
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size })
  return canvas.getContext('2d', { willReadFrequently: true })
}

function brightnessOf([red, green, blue]: Color): number {
  return 0.3 * red + 0.59 * green + 0.11 * blue
}

function shadesOf(block: string, atlas: IconAtlas, image: HTMLImageElement): Color[] | undefined {
  const { size, columns, cells } = atlas
  const whole = block.replace(/_(top|side|bottom|front|still)\d*$/, '')
  const cell = cells.get(block) ?? cells.get(whole) ?? cells.get(`${whole}_block`)
  const context = contextOf(size)
  if (cell === undefined || !context) return undefined
  context.drawImage(image, -(cell % columns) * size, -Math.floor(cell / columns) * size)
  // The middle of the top face, which is the one in full light.
  const { data } = context.getImageData(size * 0.3, size * 0.125, size * 0.4, size * 0.25)
  const colors: Color[] = []
  for (let at = 0; at < data.length; at += 4) {
    const [red = 0, green = 0, blue = 0, alpha = 0] = data.subarray(at, at + 4)
    if (alpha > 0) colors.push([red, green, blue])
  }
  colors.sort((a, b) => brightnessOf(a) - brightnessOf(b))
  const shades = SHADE_RANKS.map((rank) => colors[Math.floor(rank * colors.length)])
  return shades.every((shade) => shade !== undefined) ? shades : undefined
}

/** From 0 to 1, the same for the same place. */
function noise(x: number, y: number): number {
  const mixed = Math.imul(x + 1, 374761393) + Math.imul(y + 1, 668265263)
  return (Math.imul(mixed ^ (mixed >>> 13), 1274126177) >>> 0) / 2 ** 32
}

/** An index into the shades: boards, courses of bricks, or rough stone. */
function shadeAt(block: string, x: number, y: number): number {
  const streak = noise(Math.floor(((x + y * 5) % TILE_SIZE) / 3), y)
  if (/planks|bookshelf/.test(block)) {
    const isJoint = x === (Math.floor(y / 4) * 9 + 3) % TILE_SIZE
    if (y % 4 === 3) return Math.floor(streak * 2)
    return isJoint ? 1 : 2 + Math.floor(streak * 3)
  }
  if (/brick|tiles|purpur/.test(block)) {
    if (y % 8 === 7 || x === (y < 8 ? 15 : 7)) return 0
    return y % 8 === 0 ? 4 : 1 + Math.floor(streak * 3)
  }
  return Math.floor((streak * 0.65 + noise(x + TILE_SIZE, y) * 0.35) * SHADE_RANKS.length)
}

function drawTile(block: string, shades: readonly Color[]): string {
  const context = contextOf(TILE_SIZE)
  if (!context) return ''
  const mean = shades.reduce((sum, shade) => sum + brightnessOf(shade), 0) / shades.length
  const dimming = Math.min(0.85, MAX_BRIGHTNESS / mean)
  const fills = shades.map((shade) => `rgb(${shade.map((part) => part * dimming).join(' ')})`)
  for (let y = 0; y < TILE_SIZE; y++) {
    for (let x = 0; x < TILE_SIZE; x++) {
      context.fillStyle = fills[shadeAt(block, x, y)] ?? 'black'
      context.fillRect(x, y, 1, 1)
    }
  }
  return context.canvas.toDataURL()
}
