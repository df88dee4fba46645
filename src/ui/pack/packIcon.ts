const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47]
const LARGEST_KEPT = 1024
const ICON_SIZE = 128

/** A square PNG: the file itself where it is one, or else the middle of the picture. */
export async function toPackIcon(file: File): Promise<Uint8Array> {
  const bytes = new Uint8Array(await file.arrayBuffer())
  const image = await decode(file)
  const { naturalWidth: width, naturalHeight: height } = image
  const isPng = PNG_SIGNATURE.every((byte, index) => bytes[index] === byte)
  if (isPng && width === height && width <= LARGEST_KEPT) return bytes

  const canvas = new OffscreenCanvas(ICON_SIZE, ICON_SIZE)
  const context = canvas.getContext('2d')
  if (!context) throw new Error('This browser cannot resize pictures. Choose a square PNG.')
  const scale = ICON_SIZE / Math.min(width, height)
  // A small picture is most likely pixel art, which should stay sharp.
  context.imageSmoothingEnabled = scale < 1
  context.imageSmoothingQuality = 'high'
  const [wide, high] = [width * scale, height * scale]
  context.drawImage(image, (ICON_SIZE - wide) / 2, (ICON_SIZE - high) / 2, wide, high)
  const png = await canvas.convertToBlob({ type: 'image/png' })
  return new Uint8Array(await png.arrayBuffer())
}

async function decode(file: File): Promise<HTMLImageElement> {
  const image = new Image()
  image.src = URL.createObjectURL(file)
  try {
    await image.decode()
    return image
  } catch (cause) {
    throw new Error(
      `${file.name} is not a picture that this browser can read. Try a PNG or a JPEG.`,
      {
        cause,
      },
    )
  } finally {
    URL.revokeObjectURL(image.src)
  }
}
