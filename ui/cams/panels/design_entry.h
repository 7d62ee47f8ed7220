#pragma once

#include <QCoreApplication>

#include "ui/cams/cam_document.h"
#include "ui/motion/number_entry.h"

namespace servodesk::ui {

/// A number of the design. Enter, or leaving the field, makes it a step of undo.
class DesignEntry : public NumberEntry {
    Q_DECLARE_TR_FUNCTIONS(DesignEntry)

public:
    using Setter = std::function<void(cams::CamDesign& design, std::optional<double> value)>;

    DesignEntry(CamDocument& document, const Spec& spec, Setter set);
    /// Keeps what is being typed, as long as the value is the same.
    void showValue(std::optional<double> value, const QString& unit);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void commit();
    void revert();

    CamDocument& document_;
    Setter set_;
    QString shown_;
    QString unit_;
};

}  // namespace servodesk::ui
