// Programs that between them make every step of arrays, linked lists, algorithms and streams.
const QT6 = 'import * as qt from "bucketscope/qt6"; const { QList, QString, int } = qt;';

export const SEQUENCE_SNIPPETS: Record<string, string> = {
  "a list that slides, moves and is reserved": `${QT6}
    const list = QList.from([1, 2, 3, 4], int);
    list.reserve(4);
    list.squeeze();
    const second = list.entry(1);
    list.move(0, 2);
    list.swapItemsAt(0, 3);
    second.value = 9;
    list.removeFirst();
    list.removeFirst();
    list.append(5);
    list.insert(1, 2, 7);
    list.removeAll(7);
    const copy = list.copy();
    list.clear();
    copy.fill(0, 2);
    console.log(list, copy, copy.indexOf(0), copy.mid(1));`,

  "every algorithm": `${QT6}
    const list = QList.from(["oak", "ash", "yew", "elm", "fir", "ash"], QString);
    const other = new QList(QString, 6);
    qt.qCopy(list.constBegin(), list.constEnd(), other.begin());
    qt.qStableSort(list);
    console.log(qt.qCount(list, "ash"), qt.qFind(list, "fir").value(), qt.qUpperBound(list, "ash").value());
    console.log(qt.qEqual(list.constBegin(), list.constEnd(), other.constBegin()));
    qt.qSort(other.begin().plus(1), other.end(), (a, b) => a > b);
    qt.qFill(other, "box");
    try { qt.qSort(list, () => { throw new Error("no"); }); } catch { console.log("caught"); }`,

  "a linked list that is shared, walked and cleared": `
    import { QLinkedList, QMutableLinkedListIterator, int } from "bucketscope/qt5";
    const list = QLinkedList.from([1, 2, 3], int);
    const copy = list.copy();
    list.prepend(0);
    const [two, end] = [list.begin(), list.end()];
    two.advance(2);
    const java = new QMutableLinkedListIterator(list);
    while (java.hasNext()) if (java.next() === 2) java.remove();
    java.insert(8);
    for (let i = 0; i < 12; i++) copy.append(copy.takeFirst());
    console.log(list, copy);
    list.clear();`,

  "a stream that is cut": `${QT6}
    const stream = new qt.QDataStream();
    stream.write(QList.from([new qt.QPair(int, QString, 1, "one"), new qt.QPair(int, QString, 2, "")], qt.QPair.type(int, QString)));
    const cut = new qt.QDataStream(stream.bytes().slice(0, 24));
    try { cut.read(new QList(qt.QPair.type(int, QString))); } catch (error) { console.log(error); }`,

  "three levels of lists": `${QT6}
    const cube = new QList(QList.type(QList.type(int)));
    const plane = new QList(QList.type(int));
    { using row = QList.from([1], int); plane.append(row); plane.append(row); }
    cube.append(plane);
    plane.dispose();
    const inner = cube.entry(0).value;
    inner.entry(1).value.append(2);
    cube.removeLast();
    console.log(cube);`,
};
