/** What each edition promises: its functions, and the members of each class, apart by white space. */
export const MEMBERS = {
  qt6: {
    functions: `erase_if qAsConst qBinaryFind qBound qCopy qCopyBackward qCount qDeleteAll qEqual qFill
        qFind qGlobalQHashSeed qHash qHashBits qHashMulti qHashMultiCommutative qHashRange
        qHashRangeCommutative qLowerBound qMax qMin qSetGlobalQHashSeed qSort qStableSort qSwap
        qUpperBound`,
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
      QList: `append assign at back begin capacity cbegin cend clear constBegin constEnd constFirst
        constLast contains copy count crbegin crend detach dispose empty end endsWith entry
        equals erase fill first front indexOf insert isDetached isEmpty isSharedWith last
        lastIndexOf length mid move plus pop_back pop_front prepend push_back push_front rbegin
        remove removeAll removeAt removeFirst removeIf removeLast removeOne rend replace reserve
        resize shrink_to_fit size sliced squeeze startsWith swap swapItemsAt takeAt takeFirst
        takeLast toList toVector value`,
      QStack: `append assign at back begin capacity cbegin cend clear constBegin constEnd constFirst
        constLast contains copy count crbegin crend detach dispose empty end endsWith entry
        equals erase fill first front indexOf insert isDetached isEmpty isSharedWith last
        lastIndexOf length mid move plus pop pop_back pop_front prepend push push_back push_front
        rbegin remove removeAll removeAt removeFirst removeIf removeLast removeOne rend replace
        reserve resize shrink_to_fit size sliced squeeze startsWith swap swapItemsAt takeAt
        takeFirst takeLast toList toVector top value`,
      QQueue: `append assign at back begin capacity cbegin cend clear constBegin constEnd constFirst
        constLast contains copy count crbegin crend dequeue detach dispose empty end endsWith
        enqueue entry equals erase fill first front head indexOf insert isDetached isEmpty
        isSharedWith last lastIndexOf length mid move plus pop_back pop_front prepend push_back
        push_front rbegin remove removeAll removeAt removeFirst removeIf removeLast removeOne
        rend replace reserve resize shrink_to_fit size sliced squeeze startsWith swap swapItemsAt
        takeAt takeFirst takeLast toList toVector value`,
      QListIterator: `assign dispose findNext findPrevious hasNext hasPrevious next peekNext peekPrevious
        previous toBack toFront`,
      QMutableListIterator: `assign findNext findPrevious hasNext hasPrevious insert next peekNext peekPrevious
        previous remove setValue toBack toFront value`,
      QVarLengthArray: `append assign at back begin capacity cbegin cend clear constBegin constEnd contains copy
        count crbegin crend dispose empty end entry equals erase first front indexOf insert
        isEmpty last lastIndexOf length move pop_back prepend push_back rbegin remove removeAll
        removeIf removeLast removeOne rend replace reserve resize shrink_to_fit size squeeze
        value`,
      QCache: `clear contains count dispose insert isEmpty keys maxCost object remove setMaxCost size
        take totalCost`,
      QContiguousCache: `append areIndexesValid assign at available capacity clear containsIndex copy count detach
        dispose entry equals first firstIndex insert isDetached isEmpty isFull isSharedWith last
        lastIndex move normalizeIndexes prepend removeFirst removeLast setCapacity size swap
        takeFirst takeLast`,
    },
  },
  qt5: {
    functions: `qAsConst qBinaryFind qBound qCopy qCopyBackward qCount qDeleteAll qEqual qFill qFind
        qGlobalQHashSeed qHash qHashBits qHashRange qHashRangeCommutative qLowerBound qMax qMin
        qSetGlobalQHashSeed qSort qStableSort qSwap qUpperBound`,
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
      QVector: `append assign at back begin capacity cbegin cend clear constBegin constEnd constFirst
        constLast contains copy count crbegin crend detach dispose empty end endsWith entry
        equals erase fill first front indexOf insert isDetached isEmpty isSharedWith last
        lastIndexOf length mid move plus pop_back pop_front prepend push_back push_front rbegin
        remove removeAll removeAt removeFirst removeLast removeOne rend replace reserve resize
        shrink_to_fit size squeeze startsWith swap swapItemsAt takeAt takeFirst takeLast toList
        value`,
      QVectorIterator: `assign dispose findNext findPrevious hasNext hasPrevious next peekNext peekPrevious
        previous toBack toFront`,
      QMutableVectorIterator: `assign findNext findPrevious hasNext hasPrevious insert next peekNext peekPrevious
        previous remove setValue toBack toFront value`,
      QLinkedList: `append assign back begin cbegin cend clear constBegin constEnd contains copy count
        crbegin crend detach dispose empty end endsWith equals erase first front insert
        isDetached isEmpty isSharedWith last move plus pop_back pop_front prepend push_back
        push_front rbegin removeAll removeFirst removeLast removeOne rend size startsWith swap
        takeFirst takeLast`,
      QLinkedListIterator: `assign dispose findNext findPrevious hasNext hasPrevious next peekNext peekPrevious
        previous toBack toFront`,
      QMutableLinkedListIterator: `assign findNext findPrevious hasNext hasPrevious insert next peekNext peekPrevious
        previous remove setValue toBack toFront value`,
    },
  },
  qt3: {
    functions: "qAsConst qCount qFind qHeapSort",
    classes: {
      QValueList: `append assign at back begin clear constBegin constEnd contains copy count dispose empty
        end entry equals erase find findIndex first fromLast front insert isEmpty last plus
        pop_back pop_front prepend push_back push_front remove size`,
      QValueStack: `append assign at back begin clear constBegin constEnd contains copy count dispose empty
        end entry equals erase find findIndex first fromLast front insert isEmpty last plus pop
        pop_back pop_front prepend push push_back push_front remove size top`,
      QValueVector: `append assign at back begin capacity clear constBegin constEnd copy count dispose empty
        end entry equals erase first front insert isEmpty last pop_back push_back reserve resize
        size`,
      QDataStream: "bytes read write",
    },
  },
  pascal: {
    functions: "hashInteger hashPointer hashString hashStringNoCase",
    classes: {
      TMultiHash: "firstEntry insert isEmpty numEntries remove search searchDefault searchOptional",
      TMultiArray: `append clear firstEntry insert isEmpty lastEntry length prepend remove removeRange value
        valueOptional`,
      TList: "append clear findEntry firstEntry isEmpty lastEntry length nthEntry prepend remove sort",
      TArrayList: `append clear firstEntry indexOf insert isEmpty lastEntry length prepend remove
        removeRange setValue sort value valueOptional`,
    },
  },
};
