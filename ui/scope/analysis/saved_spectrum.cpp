#include "ui/scope/analysis/saved_spectrum.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>

#include "app/files/file_io.h"
#include "ui/charts/chart_view.h"
#include "ui/scope/analysis/spectrum_chart.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

std::optional<Result<Chart>> loadSpectrum(const std::string& path) {
    // The longest spectrum with six overlays takes about 80.
    const Result<std::string> text = readTextFile(path, 128 * kMebibyte);
    return text ? spectrumChartFromCsv(*text) : std::nullopt;
}

void showSavedSpectrum(QWidget* parent, const QString& title, Chart chart) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(title);
    auto* view = new ChartView;
    view->setObjectName("savedSpectrum");
    view->setAccessibleName(title);
    view->setChart(std::move(chart));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(view, 1);
    column->addWidget(buttons);
    dialog->resize(120 * kGap, 66 * kGap);
    view->setFocus();
    showDialog(dialog);
}

}  // namespace servodesk::ui
