#include "board.h"

#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QMouseEvent>
#include <QTimer>
#include <QVariant>
#include <QVector3D>

class Pin {
 public:
  explicit Pin(QPointF at) : at(at * 0.1) {}
  QPointF at;
};

Board::Board(QComboBox* zooms) : grip(3, 4) {
  connect(zooms, QOverload<int>::of(&QComboBox::activated), this, qOverload<int>(&Board::zoom));
  QMenu* menu = new QMenu;
  menu->addAction(tr("Close"), this, &QWidget::close);
  menu->addAction(tr("Quit"), qApp, &QApplication::quit);
  std::unique_ptr<QWidget> label(new QLabel);
  label->move(rect().center() - grip);
  label->setProperty("axis", QVector3D(grip) * 0.1f);
}

Board::~Board() = default;

void Board::pin(QPointF at) { pins.append(new Pin(at + grip)); }

QPointF Board::sum() const {
  QPointF all;
  for (const Pin* one : pins) all += one->at;
  return all;
}

QPoint Board::spread(const QModelIndexList& cells) const {
  ::QModelIndexList& valid = *new QModelIndexList;
  for (const QModelIndex& cell : cells)
    if (cell.isValid()) valid.append(cell);
  return valid.isEmpty() ? grip : grip * 0.5 + QPoint(valid.first().row(), valid.last().column());
}

QSize Board::room(const QStringList& labels) const {
  QSize all(0, 0);
  for (const QString& label : labels) all = all.expandedTo(fontMetrics().size(0, label) * 1.5);
  return all;
}

QString Board::caption(QPoint at) const {
  return QString::number(at.x() - grip.x()) + QString::number(at.y() - grip.y());
}

int Board::kind(QEvent* event) const { return event->type() == QEvent::Resize ? Type : 0; }

void Board::mousePressEvent(QMouseEvent* event) {
  if (event->modifiers().testFlag(Qt::ShiftModifier)) grip -= event->pos();
  if (event->buttons().testFlag(Qt::NoButton)) grip *= 0.3;
  QTimer::singleShot(20, this, &Board::hide);
}

int main(int argc, char* argv[]) {
  extern int loadPictures();
  loadPictures();
  QApplication application(argc, argv);
  QLabel label;
  label.resize(label.sizeHint() * 1.25);
}
