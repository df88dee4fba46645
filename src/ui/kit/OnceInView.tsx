import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react'

/** Far enough ahead that it is ready when scrolling or the Tab key gets there. */
const AHEAD = { scrollMargin: '200px', threshold: 0 }

interface OnceInViewProps {
  /** Must give it its size, so that nothing moves when the content comes. */
  readonly className: string | undefined
  readonly children: ReactNode
}

/** A box whose costly content is first drawn when it is scrolled near. */
export function OnceInView({ className, children }: OnceInViewProps): ReactElement {
  const box = useRef<HTMLDivElement>(null)
  const [wasSeen, setSeen] = useState(false)
  useEffect(() => {
    if (wasSeen || !box.current) return undefined
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) setSeen(true)
    }, AHEAD)
    observer.observe(box.current)
    return () => observer.disconnect()
  }, [wasSeen])
  return (
    <div ref={box} className={className}>
      {wasSeen && children}
    </div>
  )
}
