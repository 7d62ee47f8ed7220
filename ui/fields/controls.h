#pragma once

#include <functional>
#include <optional>

#include <QAbstractButton>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

#include "ui/widgets/labels.h"

class QHBoxLayout;

/// The small controls that fields and pages are made of. They know no device.
namespace servodesk::ui {

/// A literal, wrapped text that takes no room while it is empty.
class Remark : public QLabel {
public:
    explicit Remark(const QString& text = {}, Look look = Look::Muted);
    void say(const QString& text, Look look);

private:
    Look look_;
};

/// A right-aligned entry with its unit inside, so that it lines up with the lists of choices.
class UnitEdit : public QLineEdit {
public:
    UnitEdit();
    void setUnit(const QString& unit);
    void setState(Look look);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void placeUnit();

    QLabel* unit_;
    Look look_ = Look::Plain;
};

/// Changes only by a choice from its open list: while it is closed, the wheel and keys select nothing.
class DeliberateCombo : public QComboBox {
public:
    DeliberateCombo();
    void showPopup() override;

    /// May veto opening the list.
    std::function<bool()> mayOpen;

protected:
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void inputMethodEvent(QInputMethodEvent* event) override;
};

/// A click asks for the other state, and the box keeps showing what the drive holds.
class RequestBox : public QCheckBox {
public:
    explicit RequestBox(const QString& text, std::function<void(bool on)> requested);
    /// Absent: not known.
    void showState(std::optional<bool> on);

protected:
    void nextCheckState() override;

private:
    std::function<void(bool on)> requested_;
};

/// A line of text in the accent colour that acts when it is clicked.
class LinkButton : public QAbstractButton {
public:
    explicit LinkButton(const QString& text = {});
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// The width of an ordinary entry, in digits.
constexpr int kEditorDigits = 19;
void setEditorSize(QWidget* editor, int digits = kEditorDigits);

/// A margin-less row with `caption` at the left of `editor`, which it names for screen readers.
QHBoxLayout* captionedRow(QLabel* caption, QWidget* editor);

}  // namespace servodesk::ui
