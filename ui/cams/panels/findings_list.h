#pragma once

#include <map>

#include <QAbstractScrollArea>
#include <QCoreApplication>

#include "app/cams/review/fixes.h"
#include "ui/cams/cam_document.h"

namespace servodesk::ui {

/// The review's findings, each with its fix if it has one. Only those in sight are laid out and have their
/// fixes tried, so a table with a hundred findings is as quick as one with none.
class FindingsList : public QAbstractScrollArea {
    Q_DECLARE_TR_FUNCTIONS(FindingsList)

public:
    struct Entry {
        std::size_t index = 0;  ///< among the review's findings
        QRect box;
        QRect text;
        QString fixLabel;  ///< empty without a fix
        QRect fix;
    };

    explicit FindingsList(CamDocument& document);

    std::vector<Entry> entriesInSight() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override {}
    void keyPressEvent(QKeyEvent* event) override;

private:
    const std::vector<cams::Finding>& findings() const { return document_.review().findings; }
    /// Null during a drag.
    const cams::Fix* fixAt(std::size_t index) const;
    int textHeight(std::size_t index) const;
    /// The first finding on show while `last` is the last that shows whole.
    int firstFor(std::size_t last) const;
    void paintEntry(QPainter& painter, const Entry& entry) const;
    void fitScrollBar();
    void choose(std::size_t index);
    void applyFix(std::size_t index);

    CamDocument& document_;
    std::size_t chosen_ = 0;
    mutable std::map<std::size_t, std::optional<cams::Fix>> fixes_;
    Subscription changed_;
};

}  // namespace servodesk::ui
