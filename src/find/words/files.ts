/** Endings of file names, which tell `4165550123.pdf` from a word that lost its space. */
export const FILE_ENDINGS = `
  7z aac amr apk avi avro bak bat bin bmp bz2 cfg class conf cpp crt css csv dat db deb dll dmp doc docx dump eml exe flac gif gz
  heic htm html ics idx ini iso jar java jpeg jpg js json jsonl key ldb lock log m4a map md mkv mov mp3 mp4 msg odt ogg old opus
  out parquet part pdf pem php pid png ppt pptx ps py rar raw rpm rtf sh sql sst svg swp tar tgz tif tiff tmp ts tsv txt vcf wal
  wav webm webp wmv xls xlsx xml xz yaml yml zip com net org
`;
