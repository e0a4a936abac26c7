// A widget with the habits of real ones: signals, forward declarations, typedefs of lists and flags.
#include <QEvent>
#include <QModelIndex>
#include <QPointF>
#include <QWidget>
#include <memory>

class Pin;
class QComboBox;
class QMouseEvent;

class Board : public QWidget {
  Q_OBJECT
 public:
  enum { Type = 7 };
  Board(QComboBox* zooms);
  ~Board() override;
  void pin(QPointF at);
  QPointF sum() const;
  QPoint spread(const QModelIndexList& cells) const;
  QSize room(const QStringList& labels) const;
  QString caption(QPoint at) const;
  int kind(QEvent* event) const;

 protected:
  void mousePressEvent(QMouseEvent* event) override;

 private:
  void zoom(int step);
  void zoom(double factor);
  QVector<Pin*> pins;
  std::unique_ptr<QWidget> badge;
  struct {
    QPoint last;
  } drag;
  QPoint grip;
};
