#pragma once

#include <QWidget>

namespace servodesk::ui {

/// A state lamp with an optional caption. Its states differ in shape as well as colour.
class Lamp : public QWidget {
public:
    enum class State { Unknown, Off, On, Warning, Fault };

    explicit Lamp(const QString& caption = {}, QWidget* parent = nullptr);

    State state() const { return state_; }
    void setState(State state);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

    /// The same lamp for an item view.
    static QIcon icon(State state);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString caption_;
    State state_ = State::Unknown;
};

}  // namespace servodesk::ui
