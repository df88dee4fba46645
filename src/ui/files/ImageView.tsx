import { ImageOff } from 'lucide-react'
import { useEffect, useState, type ReactElement } from 'react'
import type { PackFile } from '../../pack/packFile'
import { EmptyState, Hint, Loading } from '../kit/Layout'
import { blobOf } from './fileActions'
import { formatSize } from './fileKinds'
import css from './ImageView.module.css'

/** A small image grows by a whole factor towards this many pixels, so that its own stay square. */
const SHOWN_SIZE = 384

export function ImageView({ file, name }: { file: PackFile; name: string }): ReactElement {
  const [image, setImage] = useState<HTMLImageElement | 'broken'>()
  useEffect(() => {
    const loading = new Image()
    loading.onload = () => setImage(loading)
    loading.onerror = () => setImage('broken')
    loading.src = URL.createObjectURL(blobOf(file))
    return () => {
      loading.onload = loading.onerror = null
      URL.revokeObjectURL(loading.src)
    }
  }, [file])

  if (!image) return <Loading />
  if (image === 'broken') {
    return (
      <EmptyState icon={ImageOff} title="This image cannot be shown">
        {name} is damaged, or is not an image. Use Replace file, above, to put another in its place.
      </EmptyState>
    )
  }
  const { width, height, src } = image
  const zoom = Math.floor(SHOWN_SIZE / Math.max(width, height))
  return (
    <div className={css.view}>
      <img
        src={src}
        alt={name}
        width={width * Math.max(zoom, 1)}
        className={css.image}
        style={{ imageRendering: zoom >= 1 ? 'pixelated' : 'auto' }}
      />
      <Hint>
        {width} × {height} pixels, {formatSize(file.bytes.length)}
      </Hint>
    </div>
  )
}
