/** What each edition promises: its functions, and the members of each class, apart by white space. */
export const MEMBERS = {
  qt6: {
    functions: `erase_if qAsConst qGlobalQHashSeed qHash qHashBits qHashMulti qHashMultiCommutative
        qHashRange qHashRangeCommutative qSetGlobalQHashSeed qSwap`,
    classes: {
      QHash: `asKeyValueRange assign begin bucket_count capacity cbegin cend clear constBegin constEnd
        constFind constKeyValueBegin constKeyValueEnd contains copy count detach dispose emplace
        empty end entry equal_range equals erase find insert isDetached isEmpty isSharedWith key
        keyBegin keyEnd keyValueBegin keyValueEnd keys load_factor max_load_factor move remove
        removeIf reserve size squeeze swap take value values`,
      QMultiHash: `asKeyValueRange assign begin bucket_count capacity cbegin cend clear constBegin constEnd
        constFind constKeyValueBegin constKeyValueEnd contains copy count detach dispose emplace
        emplaceReplace empty end entry equal_range equals erase find insert isDetached isEmpty
        isSharedWith key keyBegin keyEnd keyValueBegin keyValueEnd keys load_factor
        max_load_factor move plus remove removeIf replace reserve size squeeze swap take
        uniqueKeys unite value values`,
      QSet: `assign begin capacity cbegin cend clear constBegin constEnd constFind contains copy count
        detach dispose empty end equals erase find insert intersect intersects isDetached isEmpty
        isSharedWith move plus remove removeIf reserve size squeeze subtract swap unite values`,
      QHashIterator: "assign dispose findNext hasNext key next peekNext toBack toFront value",
      QMutableHashIterator: "assign findNext hasNext key next peekNext remove setValue toBack toFront value",
      QMultiHashIterator: "assign dispose findNext hasNext key next peekNext toBack toFront value",
      QMutableMultiHashIterator:
        "assign findNext hasNext key next peekNext remove setValue toBack toFront value",
      QSetIterator: "assign dispose findNext hasNext next peekNext toBack toFront",
      QMutableSetIterator: "assign findNext hasNext next peekNext remove toBack toFront value",
      QDataStream: "bytes read write",
      QPair: "",
      QMap: `asKeyValueRange assign begin cbegin cend clear constBegin constEnd constFind
        constKeyValueBegin constKeyValueEnd contains copy count detach dispose empty end entry
        equal_range equals erase find first firstKey insert isDetached isEmpty isSharedWith key
        keyBegin keyEnd keyValueBegin keyValueEnd keys last lastKey lowerBound move remove
        removeIf size swap take toStdMap upperBound value values`,
      QMultiMap: `asKeyValueRange assign begin cbegin cend clear constBegin constEnd constFind
        constKeyValueBegin constKeyValueEnd contains copy count detach dispose empty end
        equal_range equals erase find first firstKey insert isDetached isEmpty isSharedWith key
        keyBegin keyEnd keyValueBegin keyValueEnd keys last lastKey lowerBound move plus remove
        removeIf replace size swap take toStdMultiMap uniqueKeys unite upperBound value values`,
      QMapIterator: `assign dispose findNext findPrevious hasNext hasPrevious key next peekNext peekPrevious
        previous toBack toFront value`,
      QMutableMapIterator: `assign findNext findPrevious hasNext hasPrevious key next peekNext peekPrevious previous
        remove setValue toBack toFront value`,
      QMultiMapIterator: `assign dispose findNext findPrevious hasNext hasPrevious key next peekNext peekPrevious
        previous toBack toFront value`,
      QMutableMultiMapIterator: `assign findNext findPrevious hasNext hasPrevious key next peekNext peekPrevious previous
        remove setValue toBack toFront value`,
    },
  },
  qt5: {
    functions: `qAsConst qGlobalQHashSeed qHash qHashBits qHashRange qHashRangeCommutative
        qSetGlobalQHashSeed`,
    classes: {
      QHash: `asKeyValueRange assign begin capacity cbegin cend clear constBegin constEnd constFind
        constKeyValueBegin constKeyValueEnd contains copy count detach dispose empty end entry
        equal_range equals erase find insert insertMulti isDetached isEmpty isSharedWith key
        keyBegin keyEnd keyValueBegin keyValueEnd keys move remove reserve size squeeze swap take
        uniqueKeys unite value values`,
      QMultiHash: `asKeyValueRange assign begin capacity cbegin cend clear constBegin constEnd constFind
        constKeyValueBegin constKeyValueEnd contains copy count detach dispose empty end
        equal_range equals erase find insert insertMulti isDetached isEmpty isSharedWith key
        keyBegin keyEnd keyValueBegin keyValueEnd keys move plus remove replace reserve size
        squeeze swap take uniqueKeys unite value values`,
      QSet: `assign begin capacity cbegin cend clear constBegin constEnd constFind contains copy count
        crbegin crend detach dispose empty end equals erase find insert intersect intersects
        isDetached isEmpty isSharedWith move plus rbegin remove rend reserve size squeeze
        subtract swap toList unite values`,
      QHashIterator: `assign dispose findNext findPrevious hasNext hasPrevious key next peekNext peekPrevious
        previous toBack toFront value`,
      QMutableHashIterator: `assign findNext findPrevious hasNext hasPrevious key next peekNext peekPrevious previous
        remove setValue toBack toFront value`,
      QSetIterator: `assign dispose findNext findPrevious hasNext hasPrevious next peekNext peekPrevious
        previous toBack toFront`,
      QMutableSetIterator: `assign findNext findPrevious hasNext hasPrevious next peekNext peekPrevious previous
        remove toBack toFront value`,
      QDataStream: "bytes read write",
      QPair: "",
    },
  },
};
