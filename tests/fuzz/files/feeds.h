#pragma once

#include <string_view>

/// The targets for what people type or save.
namespace servodesk::fuzz {

/// Text decoding, and the CSV reader and writer.
void feedCsv(std::string_view bytes);
/// Numbers, cells, parameters' values, trigger rules, searches, and the addresses of devices and registers.
void feedTypedValue(std::string_view bytes);
/// Cam CSV, QCL, pasted cells and a typed GEAR table.
void feedCamText(std::string_view bytes);
/// Every format of ours, and the point table of a cam.
void feedJson(std::string_view bytes);
/// Address maps and the TGZ's register lists.
void feedRegisterList(std::string_view bytes);
/// EDS, DCF and ESI.
void feedDescription(std::string_view bytes);
void feedIni(std::string_view bytes);
void feedRecipe(std::string_view bytes);
/// A math channel on each line.
void feedMath(std::string_view bytes);
void feedCaptureCsv(std::string_view bytes);
void feedSpectrumCsv(std::string_view bytes);
void feedCaptureFile(std::string_view bytes);

}  // namespace servodesk::fuzz
