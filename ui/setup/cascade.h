#pragma once

#include <QCoreApplication>
#include <QWidget>

namespace servodesk {
class Device;
}

namespace servodesk::ui {

class Card;

/// The regulator as a block diagram, with each setting's field in its block.
class Cascade : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Cascade)

public:
    explicit Cascade(Device& device);

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

private:
    void placeBlocks();

    Card* profile_;
    Card* position_;
    Card* speed_;
    Card* qCurrent_;
    Card* dCurrent_;
    Card* motor_;
};

}  // namespace servodesk::ui
