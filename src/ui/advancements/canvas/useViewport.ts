import { select } from 'd3-selection'
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent, type ZoomTransform } from 'd3-zoom'
import { useLayoutEffect, useMemo, useState } from 'react'
import { FRAME_SIZE, type Box, type PlacedNode, type TreeLayout } from '../../../advancement/layout'
import { GUI_SCALE } from '../art/FramedIcon'
import { TILE_SIZE } from '../art/tileArt'

const [MIN_ZOOM, MIN_FIRST_ZOOM, SMALL_TREE_ZOOM, MAX_ZOOM] = [0.15, 0.5, 1.5, 4]
/** Screen pixels kept clear around a fitted tree or a revealed node. */
const MARGIN = 56
/** What the minimap adds to that margin, at the bottom right. */
const [CORNER_WIDTH, CORNER_HEIGHT] = [90, 160]
/** What is drawn reaches out to a grid of this many game pixels, so most frames of a pan draw nothing new. */
const DRAW_STEP = 96

type Pair = readonly [across: number, down: number]

/** Pans and zooms a canvas by styling its elements directly, so that React is not in that path. */
export class Viewport {
  readonly #zoom = zoom<HTMLElement, unknown>().scaleExtent([MIN_ZOOM, MAX_ZOOM]).clickDistance(4)
  /** Until the user touches the canvas, it goes on fitting the tree as its size settles. */
  #isTouched = false
  /** Kept, because measuring in each frame of a pan would force a layout. */
  #size: Pair = [0, 0]
  #layout: TreeLayout | undefined
  #followed: PlacedNode | undefined
  readonly #watchers = new Set<(view: Box) => void>()

  constructor(
    private readonly element: HTMLElement,
    private readonly world: HTMLElement,
  ) {}

  /** Gives a function that detaches it. */
  attach(onDrawnBox: (box: Box) => void): () => void {
    this.#zoom
      .filter(startsGesture)
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
        if (sourceEvent) this.#isTouched = true
        this.#paint(transform)
        const view = this.#view()
        onDrawnBox(drawnBoxOf(view))
        for (const watcher of this.#watchers) watcher(view)
      })
    const selection = select(this.element).call(this.#zoom).on('dblclick.zoom', null)
    selection.on('pointerdown.touched keydown.touched', () => (this.#isTouched = true))
    const observer = new ResizeObserver(() => this.#settle())
    observer.observe(this.element)
    return () => {
      observer.disconnect()
      selection.on('.zoom .touched', null)
    }
  }

  /** Keeps a node in view, now and as the canvas changes size. */
  follow(layout: TreeLayout, node: PlacedNode | undefined): void {
    this.#layout = layout
    this.#followed = node
    this.#settle()
  }

  /** Reports what is in view, in the game's pixels, now and on each change. Gives a function that stops it. */
  watch(watcher: (view: Box) => void): () => void {
    this.#watchers.add(watcher)
    watcher(this.#view())
    return () => this.#watchers.delete(watcher)
  }

  centreOn(x: number, y: number): void {
    this.#isTouched = true
    this.#zoom.translateTo(select(this.element), x * GUI_SCALE, y * GUI_SCALE)
  }

  /** Where a pointer is, in the game's pixels. */
  pointAt({ clientX, clientY }: { clientX: number; clientY: number }): [x: number, y: number] {
    const { left, top } = this.element.getBoundingClientRect()
    return this.#toTree(clientX - left, clientY - top)
  }

  zoomBy(factor: number): void {
    this.#isTouched = true
    this.#zoom.scaleBy(select(this.element), factor)
  }

  fit(): void {
    this.#isTouched = true
    this.#fit(MIN_ZOOM)
  }

  /** Where a node's middle is, from 0 to 1 across and down the canvas. */
  shareOf(node: PlacedNode): { across: number; down: number } {
    const [x, y] = zoomTransform(this.element).apply(middleOf(node))
    return { across: x / this.element.clientWidth, down: y / this.element.clientHeight }
  }

  #settle(): void {
    this.#size = [this.element.clientWidth, this.element.clientHeight]
    if (!this.#isTouched) this.#fit(MIN_FIRST_ZOOM)
    const transform = zoomTransform(this.element)
    const { k } = transform
    const [right, down] = this.#followed
      ? shiftToReveal(transform.apply(middleOf(this.#followed)), this.#size, k)
      : [0, 0]
    this.#zoom.translateBy(select(this.element), right / k, down / k)
  }

  /** A tree too large for `minZoom` starts at its root. */
  #fit(minZoom: number): void {
    if (!this.#layout) return
    const { left, top, right, bottom } = this.#layout.bounds
    const { clientWidth: width, clientHeight: height } = this.element
    const [wide, tall] = [(right - left) * GUI_SCALE, (bottom - top) * GUI_SCALE]
    const exact = Math.min((width - MARGIN) / wide, (height - MARGIN) / tall)
    // Only a tree with room to grow is enlarged, and by a step that keeps the game's pixels whole.
    const k = exact >= SMALL_TREE_ZOOM * 2 ? SMALL_TREE_ZOOM : Math.max(Math.min(exact, 1), minZoom)
    const x = Math.max((width - wide * k) / 2, MARGIN / 2) - left * GUI_SCALE * k
    const middle = tall * k > height ? FRAME_SIZE / 2 : (top + bottom) / 2
    const centred = height / 2 - middle * GUI_SCALE * k
    const y = tall * k > height ? Math.min(centred, MARGIN - top * GUI_SCALE * k) : centred
    this.#zoom.transform(select(this.element), zoomIdentity.translate(x, y).scale(k))
  }

  #paint({ x, y, k }: ZoomTransform): void {
    const [left, top] = [Math.round(x), Math.round(y)]
    this.world.style.transform = `translate(${left}px, ${top}px) scale(${k})`
    this.world.style.setProperty('--zoom', String(k))
    this.element.style.backgroundPosition = `${left}px ${top}px`
    this.element.style.backgroundSize = `${TILE_SIZE * GUI_SCALE * Math.max(k, 0.5)}px`
  }

  #toTree(x: number, y: number): [x: number, y: number] {
    const transform = zoomTransform(this.element)
    return [transform.invertX(x) / GUI_SCALE, transform.invertY(y) / GUI_SCALE]
  }

  #view(): Box {
    const [left, top] = this.#toTree(0, 0)
    const [right, bottom] = this.#toTree(...this.#size)
    return { left, top, right, bottom }
  }
}

/** A node out of sight comes to the middle, and one at an edge just clears it and the minimap. */
function shiftToReveal([x, y]: Pair, [width, height]: Pair, k: number): Pair {
  if (x < 0 || y < 0 || x > width || y > height) return [width / 2 - x, height / 2 - y]
  const inset = MARGIN + (FRAME_SIZE / 2) * GUI_SCALE * (k - 1)
  const shift = (at: number, end: number): number => Math.max(inset, Math.min(at, end - inset)) - at
  const isLow = y > height - CORNER_HEIGHT - inset
  return [shift(x, isLow ? width - CORNER_WIDTH : width), shift(y, height)]
}

function drawnBoxOf({ left, top, right, bottom }: Box): Box {
  return {
    left: toStep(left),
    top: toStep(top),
    right: toStep(right) + DRAW_STEP,
    bottom: toStep(bottom) + DRAW_STEP,
  }
}

function toStep(at: number): number {
  return Math.floor(at / DRAW_STEP) * DRAW_STEP
}

export function addsToSelection(
  keys: Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>,
): boolean {
  return keys.shiftKey || keys.ctrlKey || keys.metaKey
}

function middleOf({ x, y }: PlacedNode): [number, number] {
  return [(x + FRAME_SIZE / 2) * GUI_SCALE, (y + FRAME_SIZE / 2) * GUI_SCALE]
}

/** A press on a node belongs to dragging it, and one with Shift or Ctrl to the marquee. */
function startsGesture(event: Event): boolean {
  if (event.type === 'wheel' || isPinch(event)) return true
  if (event instanceof MouseEvent && event.button !== 0) return event.button === 1
  if (event instanceof MouseEvent && addsToSelection(event)) return false
  return !(event.target instanceof Element && event.target.closest('button'))
}

function isPinch(event: Event): boolean {
  // Desktop Firefox and Safari have no `TouchEvent`.
  return 'TouchEvent' in window && event instanceof TouchEvent && event.touches.length > 1
}

const NOTHING: Box = { left: 0, top: 0, right: 0, bottom: 0 }

/** `drawn` is the part of the tree worth drawing, in the game's pixels. */
export function useViewport(
  element: HTMLElement | null,
  world: HTMLElement | null,
): { viewport: Viewport | undefined; drawn: Box } {
  const viewport = useMemo(
    () => (element && world ? new Viewport(element, world) : undefined),
    [element, world],
  )
  const [drawn, setDrawn] = useState(NOTHING)
  useLayoutEffect(() => {
    let last = ''
    return viewport?.attach((box) => {
      const key = Object.values(box).join()
      if (key !== last) setDrawn(box)
      last = key
    })
  }, [viewport])
  return { viewport, drawn }
}
