export { enchantmentPredicate } from './components/matching'
export { itemPredicate } from './itemsAndText'
