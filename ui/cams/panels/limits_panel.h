#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "ui/cams/cam_document.h"
#include "ui/cams/panels/design_entry.h"

namespace servodesk::ui {

/// What the cam asks of its slave, beside what the slave can do.
class LimitsPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(LimitsPanel)

public:
    explicit LimitsPanel(CamDocument& document);

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    struct Line {
        QLabel* value;
        QLabel* remark;
        LinkButton* place;
        DesignEntry* limit;
    };

    void refresh();
    void useHighestLineSpeed();

    CamDocument& document_;
    std::vector<Line> lines_;
    QLabel* verdict_;
    LinkButton* useHighest_;
    Subscription changed_;
};

}  // namespace servodesk::ui
