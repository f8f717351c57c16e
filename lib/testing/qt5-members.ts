/** The members that each class of the Qt 5 edition promises, apart by white space. */
export const QT5_MEMBERS = {
  QHash: `asKeyValueRange assign begin capacity cbegin cend clear constBegin constEnd constFind
    constKeyValueBegin constKeyValueEnd contains copy count detach dispose empty end entry equal_range
    equals erase find insert insertMulti isDetached isEmpty isSharedWith key keyBegin keyEnd
    keyValueBegin keyValueEnd keys move remove reserve size squeeze swap take uniqueKeys unite value
    values`,
  QMultiHash: `asKeyValueRange assign begin capacity cbegin cend clear constBegin constEnd constFind
    constKeyValueBegin constKeyValueEnd contains copy count detach dispose empty end equal_range equals
    erase find insert insertMulti isDetached isEmpty isSharedWith key keyBegin keyEnd keyValueBegin
    keyValueEnd keys move plus remove replace reserve size squeeze swap take uniqueKeys unite value
    values`,
  QSet: `assign begin capacity cbegin cend clear constBegin constEnd constFind contains copy count crbegin
    crend detach dispose empty end equals erase find insert intersect intersects isDetached isEmpty
    isSharedWith move plus rbegin remove rend reserve size squeeze subtract swap toList unite values`,
  QHashIterator: `assign dispose findNext findPrevious hasNext hasPrevious key next peekNext peekPrevious previous
    toBack toFront value`,
  QMutableHashIterator: `assign findNext findPrevious hasNext hasPrevious key next peekNext peekPrevious previous remove
    setValue toBack toFront value`,
  QSetIterator: `assign dispose findNext findPrevious hasNext hasPrevious next peekNext peekPrevious previous toBack
    toFront`,
  QMutableSetIterator: `assign findNext findPrevious hasNext hasPrevious next peekNext peekPrevious previous remove toBack
    toFront value`,
  QDataStream: `bytes read write`,
};
