#include "ui/cams/panels/limits_panel.h"

#include <QGridLayout>

#include "protocols/base/text.h"
#include "ui/cams/panels/figure_lines.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

LimitsPanel::LimitsPanel(CamDocument& document)
    : document_(document),
      verdict_(wrappedLabel()),
      useHighest_(new LinkButton(tr("Use it"))),
      changed_(document.changed.connect([this] {
          if (isVisible()) {
              refresh();
          }
      })) {
    setObjectName("camLimits");
    verdict_->setObjectName("highestLineSpeed");
    useHighest_->setObjectName("useHighestLineSpeed");
    connect(useHighest_, &LinkButton::clicked, this, [this] { useHighestLineSpeed(); });
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(kGap, kGap - 2, kGap, kGap / 2);
    grid->setHorizontalSpacing(kGap + kGap / 2);
    grid->setVerticalSpacing(2);
    grid->addWidget(verdict_, 0, 0, 1, 4);
    grid->addWidget(useHighest_, 0, 4, Qt::AlignRight);
    grid->setRowMinimumHeight(0, 3 * kGap);
    for (const FigureLine& figure : figureLinesOf(document.design(), document.review())) {
        const auto set = [limit = figure.limit](cams::CamDesign& design, std::optional<double> value) {
            design.limits.*limit = value;
        };
        const Line line{plainLabel(), plainLabel({}, Look::Muted), new LinkButton,
                        new DesignEntry(document,
                                        {.name = figure.name,
                                         .caption = figure.caption,
                                         .range = figure.isSigned ? NumberEntry::Range::Any
                                                                  : NumberEntry::Range::AboveZero,
                                         .ifEmpty = tr("no limit")},
                                        set)};
        line.value->setObjectName(QString(figure.name) + "Needed");
        line.remark->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        connect(line.place, &LinkButton::clicked, this, [this, index = lines_.size()] {
            document_.setCurrentRow(figureLinesOf(document_.design(), document_.review()).at(index).row);
        });
        lines_.push_back(line);
        const auto row = static_cast<int>(lines_.size());
        grid->addWidget(plainLabel(figure.caption), row, 0);
        grid->addWidget(line.value, row, 1, Qt::AlignRight);
        grid->addWidget(line.remark, row, 2);
        grid->addWidget(line.place, row, 3);
        grid->addWidget(line.limit, row, 4);
    }
    grid->setColumnMinimumWidth(1, 12 * kGap);
    grid->setColumnStretch(2, 1);
    grid->setRowStretch(grid->rowCount(), 1);
}

void LimitsPanel::refresh() {
    const cams::CamDesign& design = document_.design();
    const cams::Figures& figures = document_.review().figures;
    for (std::size_t index = 0; const FigureLine& figure : figureLinesOf(design, document_.review())) {
        const Line& line = lines_[index++];
        line.value->setText(figure.value);
        setLook(line.value, figure.isExceeded ? Look::Error : Look::Plain);
        line.remark->setText(figure.remark);
        line.place->setText((design.gear ? tr("segment %1") : tr("sector %1")).arg(figure.row));
        line.place->setVisible(figure.row > 0);
        line.limit->showValue(design.limits.*figure.limit, figure.unit);
    }
    verdict_->setText(highestLineSpeedSentence(design, figures) +
                      (figures.isPartial ? u' ' + tr("The figures cover only part of the cam.") : QString()));
    const std::optional<cams::LineSpeedLimit>& highest = figures.highestLineSpeed;
    useHighest_->setVisible(
        highest && highest->lineSpeed > 0 &&
        (highest->limit != cams::Limit::SampleTime || highest->lineSpeed < design.lineSpeed) &&
        highestLineSpeedOf(*highest) != design.lineSpeed);
}

void LimitsPanel::useHighestLineSpeed() {
    cams::CamDesign next = document_.design();
    next.lineSpeed = highestLineSpeedOf(*document_.review().figures.highestLineSpeed);
    if (cams::checkSettings(next)) {
        document_.edit(tr("Use the highest line speed"), std::move(next));
    }
}

}  // namespace servodesk::ui
