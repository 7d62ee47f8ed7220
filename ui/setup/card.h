#pragma once

#include <string>
#include <vector>

#include <QBoxLayout>
#include <QFrame>

namespace servodesk {
class Device;
}

namespace servodesk::ui {

/// A titled surface whose content stacks from the top.
class Card : public QFrame {
public:
    explicit Card(const QString& title);

    /// A further title, for a second topic on the same card.
    void addHeading(const QString& title);
    void addSpace();
    /// What has a `stretch` takes the spare height.
    void add(QWidget* widget, int stretch = 0);
    void add(QLayout* layout, int stretch = 0);
    void addFields(Device& device, const std::vector<std::string>& names);

private:
    QVBoxLayout* column_;
};

/// Margin-less layouts. A null widget is stretchable space.
QHBoxLayout* rowOf(const std::vector<QWidget*>& widgets);
QVBoxLayout* columnOf(const std::vector<QWidget*>& widgets);

struct WeightedWidget {
    QWidget* widget;
    int weight;
};
/// Fills `page` with one row, whose width is shared by weight.
void layOutSideBySide(QWidget* page, const std::vector<WeightedWidget>& parts);

}  // namespace servodesk::ui
