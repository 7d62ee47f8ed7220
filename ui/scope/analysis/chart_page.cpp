#include "ui/scope/analysis/chart_page.h"

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QTimer>
#include <QToolButton>

#include "app/files/file_io.h"
#include "ui/qt_text.h"
#include "ui/scope/background.h"
#include "ui/scope/panel/popup_menu.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

ChartPage::ChartPage(const char* name) : ChartPage(name, new ChartView) {}

ChartPage::ChartPage(const char* name, ChartView* view) : AnalysisPage(name, view), view_(view) {
    view_->setObjectName(objectName() + "Chart");
}

ChartPage::~ChartPage() {
    if (cancelled_) {
        *cancelled_ = true;
    }
}

void ChartPage::recalculate(bool hasOnlyGrown) {
    isOutdated_ = true;
    if (!cancelled_) {
        start();
    } else if (!hasOnlyGrown) {
        *cancelled_ = true;
    }
    if (!hasOnlyGrown) {
        // What is shown belongs to another range or channel, which must not go unsaid for long.
        QTimer::singleShot(std::chrono::milliseconds(150), this, [this, awaited = cancelled_] {
            if (cancelled_ && (cancelled_ == awaited || *awaited)) {
                view_->showMessage(tr("Calculating…"));
                showStatus({});
            }
        });
    }
}

void ChartPage::start() {
    isOutdated_ = false;
    QStringList heading;
    if (const auto& capture = input().content.capture) {
        heading << qt(capture->device) << qt(capture->created)
                << (capture->simulated ? tr("Simulated") : QString()) << input().rangeText();
        heading.removeAll(QString());
    }
    const auto cancelled = cancelled_ = std::make_shared<std::atomic<bool>>(false);
    runInBackground(
        this, [work = prepare(), cancelled] { return work([cancelled] { return cancelled->load(); }); },
        [this, heading](const Outcome& outcome) {
            if (!*std::exchange(cancelled_, nullptr)) {
                present(outcome, heading);
            }
            if (isOutdated_) {
                start();
            }
        });
}

void ChartPage::present(const Outcome& outcome, const QStringList& heading) {
    table_ = outcome.table;
    if (outcome.chart.curves.empty()) {
        view_->showMessage(outcome.status);
        showStatus({});
        return;
    }
    const QString status = (outcome.status + u' ' + outcome.warning).simplified();
    Chart chart = outcome.chart;
    chart.caption = {heading.join(" · "), status};
    view_->setChart(std::move(chart));
    showStatus(status, !outcome.warning.isEmpty());
}

QComboBox* ChartPage::addChannelBox(const QString& name, const QString& tip, int usualIndex) {
    auto* box = new QComboBox;
    box->setObjectName(objectName() + name);
    box->setToolTip(tip);
    box->setAccessibleName(tip);
    box->setProperty("usualIndex", usualIndex);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(4);
    box->setMaximumWidth(240);
    addTool(box, 1);
    connect(box, &QComboBox::activated, this, [this, box] {
        box->setProperty("picked", box->currentData());
        recalculate(false);
    });
    return box;
}

const Channel* ChartPage::channelIn(QComboBox& box) const {
    const std::vector<const Channel*> shown = input().content.shownChannels();
    QStringList names;
    names.reserve(std::ssize(shown));
    for (const Channel* channel : shown) {
        names << qt(channel->name);
    }
    if (names != box.property("names").toStringList()) {
        box.setProperty("names", names);
        box.clear();
        for (const Channel* channel : shown) {
            box.addItem(fullTitleOf(*channel), qt(channel->name));
        }
    }
    const int picked = box.findData(box.property("picked"));
    box.setCurrentIndex(picked >= 0 ? picked : std::min(box.property("usualIndex").toInt(), box.count() - 1));
    return shown.empty() ? nullptr : shown[static_cast<std::size_t>(box.currentIndex())];
}

void ChartPage::addButtons() {
    const auto addMenu = [this](QToolButton* button, void (ChartPage::*fill)(QMenu&)) {
        connect(button, &QToolButton::clicked, this, [this, button, fill] {
            QMenu& menu = makePopupMenu(this);
            (this->*fill)(menu);
            popUpBelow(menu, *button);
        });
    };
    connect(addButton("Fit", "zoom-fit", tr("Show all (Home)")), &QToolButton::clicked, view_,
            &ChartView::fit);
    addMenu(addButton("Options", "scales", tr("Options")), &ChartPage::offerOptions);
    addMenu(addButton("Export", "export", tr("Export")), &ChartPage::offerExports);
}

QMenu& ChartPage::addSubmenu(QMenu& menu, const QString& title) {
    return *menu.addMenu(title);
}

void ChartPage::addChoice(QMenu& menu, const QString& text, bool isChosen,
                          const std::function<void()>& choose) {
    QAction* action = menu.addAction(text, this, [this, choose] {
        choose();
        recalculate(false);
    });
    action->setCheckable(true);
    action->setChecked(isChosen);
}

void ChartPage::addSwitch(QMenu& menu, const QString& text, bool& value) {
    addChoice(menu, text, value, [&value] { value = !value; });
}

void ChartPage::offerExports(QMenu& menu) {
    const ChartPicture picture = view_->picture();
    const auto savePicture = [picture](const std::string& path) { return picture.save(path); };
    if (table_) {
        menu.addAction(tr("Table as CSV…"), this, [this, table = table_] {
            askToWrite(tr("CSV table (*.csv)"),
                       [table](const std::string& path) { return writeFile(path, table()); });
        });
    }
    menu.addAction(tr("Picture as PNG…"), this,
                   [this, savePicture] { askToWrite(tr("PNG picture (*.png)"), savePicture); });
    menu.addAction(tr("Picture as SVG…"), this,
                   [this, savePicture] { askToWrite(tr("SVG picture (*.svg)"), savePicture); });
    menu.addAction(tr("Copy the picture"), this, [this, picture] {
        runInBackground(
            this, [picture] { return picture.image(); },
            [](const QImage& image) { QGuiApplication::clipboard()->setImage(image); });
    });
    for (QAction* action : menu.actions()) {
        action->setEnabled(!picture.chart.curves.empty());
    }
}

void ChartPage::askToWrite(const QString& filter, const std::function<Result<>(const std::string&)>& write) {
    askSaveFile(this, tr("Export"), filter, objectName(), [this, write](const std::string& path) {
        runInBackground(
            this, [write, path] { return write(path); },
            [this](const Result<>& written) {
                if (!written) {
                    showError(this, tr("The file was not written"), reasonOf(written));
                }
            });
    });
}

}  // namespace servodesk::ui
