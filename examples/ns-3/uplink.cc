// Plays given powers in one LTE cell of ns-3, with every device's queue always full.
// Standard input has a line "pathLossDb powerDbm" for each of four devices. Standard output gets the bits a second
// that the base station received from each. This program links ns-3, which is under the GPL, version 2.
#include <ns3/core-module.h>
#include <ns3/lte-module.h>
#include <ns3/mobility-helper.h>
#include <ns3/propagation-loss-model.h>
#include <ns3/spectrum-channel.h>

#include <iostream>
#include <vector>

using namespace ns3;

namespace {

// Round robin gives each of four devices six of the 25 resource blocks, which is what rates.json holds for.
constexpr size_t kDevices = 4;
constexpr int kUplinkBlocks = 25;
constexpr double kNoiseFigureDb = 5;
constexpr double kAttachReceivedDbm = -60;
constexpr double kPauseSeconds = 0.1;
constexpr double kMeasuredSeconds = 1;

struct Device {
  double lossDb = 0;
  double powerDbm = 0;
  uint64_t receivedBits = 0;
  Ptr<LteUeNetDevice> radio;
};

void SetDefaults() {
  // The powers under test must not be moved by ns-3's own power control.
  Config::SetDefault("ns3::LteUePhy::EnableUplinkPowerControl", BooleanValue(false));
  Config::SetDefault("ns3::LteEnbPhy::NoiseFigure", DoubleValue(kNoiseFigureDb));
  Config::SetDefault("ns3::LteSpectrumPhy::DataErrorModelEnabled", BooleanValue(true));
  Config::SetDefault("ns3::LteEnbRrc::EpsBearerToRlcMapping", StringValue("RlcSmAlways"));
  // The MCS follows the data's own SINR. Sounding signals cover the whole band, and would look weaker.
  Config::SetDefault("ns3::FfMacScheduler::UlCqiFilter", StringValue("PUSCH_UL_CQI"));
}

Ptr<LteHelper> MakeLte() {
  auto lte = CreateObject<LteHelper>();
  lte->SetSchedulerType("ns3::RrFfMacScheduler");
  lte->SetEnbDeviceAttribute("UlBandwidth", UintegerValue(kUplinkBlocks));
  lte->SetEnbDeviceAttribute("DlBandwidth", UintegerValue(6));
  lte->SetPathlossModelType(MatrixPropagationLossModel::GetTypeId());
  // The downlink keeps this small loss, so every grant arrives.
  lte->SetPathlossModelAttribute("DefaultLoss", DoubleValue(60));
  return lte;
}

void Advance(double seconds) {
  Simulator::Stop(Seconds(seconds));
  Simulator::Run();
}

void Attach(Ptr<LteHelper> lte, std::vector<Device>& devices) {
  NodeContainer station(1);
  NodeContainer nodes(devices.size());
  MobilityHelper().InstallAll();
  auto stationRadio = lte->InstallEnbDevice(station).Get(0);
  auto radios = lte->InstallUeDevice(nodes);
  auto losses = DynamicCast<MatrixPropagationLossModel>(lte->GetUplinkSpectrumChannel()->GetPropagationLossModel());
  for (size_t k = 0; k < devices.size(); k++) {
    losses->SetLoss(nodes.Get(k)->GetObject<MobilityModel>(), station.Get(0)->GetObject<MobilityModel>(),
                    devices[k].lossDb);
    devices[k].radio = DynamicCast<LteUeNetDevice>(radios.Get(k));
    // All attach at a high power. One that reports no signal while the others attach is left out for a second.
    devices[k].radio->GetPhy()->SetTxPower(kAttachReceivedDbm + devices[k].lossDb);
  }
  lte->Attach(radios, stationRadio);
  // A silent device gets a bearer too, so that its blocks do not go to the others.
  lte->ActivateDataRadioBearer(radios, EpsBearer(EpsBearer::NGBR_VIDEO_TCP_DEFAULT));
  Advance(kPauseSeconds);
}

void CountReceived(Device* device, uint16_t, uint8_t, uint32_t bytes, uint64_t) { device->receivedBits += 8 * bytes; }

}  // namespace

int main() {
  std::vector<Device> devices;
  for (Device device; std::cin >> device.lossDb >> device.powerDbm;) {
    devices.push_back(device);
  }
  if (devices.size() != kDevices || !std::cin.eof()) {
    std::cerr << "uplink: give " << kDevices << " lines of two numbers, a path loss in dB and a power in dBm\n";
    return 2;
  }

  SetDefaults();
  auto lte = MakeLte();
  Attach(lte, devices);
  for (Device& device : devices) {
    device.radio->GetPhy()->SetTxPower(device.powerDbm);
  }
  Advance(kPauseSeconds);

  for (Device& device : devices) {
    std::string rnti = std::to_string(device.radio->GetRrc()->GetRnti());
    Config::ConnectWithoutContext(
        "/NodeList/0/DeviceList/0/LteEnbRrc/UeMap/" + rnti + "/DataRadioBearerMap/*/LteRlc/RxPDU",
        MakeBoundCallback(&CountReceived, &device));
  }
  Advance(kMeasuredSeconds);

  for (const Device& device : devices) {
    std::cout << static_cast<uint64_t>(device.receivedBits / kMeasuredSeconds) << '\n';
  }
  Simulator::Destroy();
}
