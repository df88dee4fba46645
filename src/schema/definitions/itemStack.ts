export { itemStack, itemTemplate } from './itemsAndText'
