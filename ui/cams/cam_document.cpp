#include "ui/cams/cam_document.h"

#include <algorithm>

#include "app/cams/design_review.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

CamDocument::CamDocument() : cams_(1) {}

const cams::Review& CamDocument::review() const {
    if (!review_) {
        review_ = cams::reviewOf(design());
        // Before its first row, a table is not wrong yet.
        if (!preview_ && cam().isBlank()) {
            review_->findings.clear();
            review_->figures = {};
        }
    }
    return *review_;
}

void CamDocument::edit(const QString& label, cams::CamDesign next) {
    OpenCam& open = cams_[shown_];
    if (next == open.design) {
        dropPreview();
        return;
    }
    open.past.push_back({label, std::exchange(open.design, std::move(next)), open.row});
    open.future.clear();
    if (open.past.size() > kMostSteps) {
        open.past.pop_front();
    }
    announce();
}

void CamDocument::preview(cams::CamDesign next) {
    if (next != design()) {
        preview_ = std::move(next);
        review_.reset();
        changed.notify();
    }
}

void CamDocument::dropPreview() {
    if (preview_) {
        announce();
    }
}

void CamDocument::step(std::deque<OpenCam::Step>& from, std::deque<OpenCam::Step>& to) {
    if (from.empty() || preview_) {
        return;
    }
    OpenCam::Step taken = std::move(from.back());
    from.pop_back();
    std::swap(taken.design, cams_[shown_].design);
    to.push_back(std::move(taken));
    const int row = to.back().row;
    announce();
    setCurrentRow(row);
}

void CamDocument::setCurrentRow(int row) {
    if (camming::isRowNumber(row) && std::exchange(cams_[shown_].row, row) != row) {
        rowChanged.notify();
    }
}

void CamDocument::show(std::size_t index) {
    shown_ = index;
    announce();
    rowChanged.notify();
}

void CamDocument::add(OpenCam cam) {
    std::erase_if(cams_, [](const OpenCam& open) {
        return open.isBlank() && open.past.empty() && open.future.empty() && !open.saved && !open.isInProject;
    });
    cams_.push_back(std::move(cam));
    show(cams_.size() - 1);
}

void CamDocument::close(std::size_t index) {
    cams_.erase(cams_.begin() + static_cast<std::ptrdiff_t>(index));
    cams_.resize(std::max<std::size_t>(cams_.size(), 1));
    show(shown_ > 0 && shown_ >= index ? shown_ - 1 : shown_);
}

void CamDocument::noteSaved(const std::string& path) {
    cams_[shown_].saved = cam().design;
    cams_[shown_].path = path;
    announce();
}

void CamDocument::setInProject(bool isInProject) {
    cams_[shown_].isInProject = isInProject;
    announce();
}

void CamDocument::announce() {
    preview_.reset();
    review_.reset();
    changed.notify();
}

QString unsavedSentence(const OpenCam& cam) {
    return qt(
        Text::tr("The cam \"%1\" has changes that are not saved.").arg(titleOf(cam.design).toStdString()));
}

QString titleOf(const cams::CamDesign& design) {
    return qt(design.name.empty() ? Text::tr("Untitled cam") : design.name);
}

}  // namespace servodesk::ui
